<?xml version="1.0" encoding="UTF-8"?>
<assessmentItem xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.imsglobal.org/xsd/imsqti_v2p1 http://www.imsglobal.org/xsd/qti/qtiv2p1/imsqti_v2p1.xsd"
  identifier="{{ name }}" title="{{ variant.title }}" adaptive="false" timeDependent="false">
  {% for part in parts %}{% set key = part.key %}
  {% if key.kind == "choice" %}
  <responseDeclaration identifier="RESPONSE{{ loop.index }}" cardinality="{{ 'multiple' if key.several else 'single' }}" baseType="identifier">
    {% set number = loop.index %}
    <correctResponse>{% for k in key.correct or [key.options | length] %}<value>option{{ number }}_{{ k }}</value>{% endfor %}</correctResponse>
  </responseDeclaration>
  {% else %}
  <responseDeclaration identifier="RESPONSE{{ loop.index }}" cardinality="single" baseType="float">
    <correctResponse><value>{{ decimal(key.value) }}</value></correctResponse>
  </responseDeclaration>
  {% endif %}
  {% endfor %}
  <outcomeDeclaration identifier="SCORE" cardinality="single" baseType="float"><defaultValue><value>0</value></defaultValue></outcomeDeclaration>
  <outcomeDeclaration identifier="MAXSCORE" cardinality="single" baseType="float"><defaultValue><value>{{ decimal(parts | sum(attribute="points")) }}</value></defaultValue></outcomeDeclaration>
  <itemBody>
    <p>{{ variant.statement }}</p>
    {% if variant.figure %}<p><img src="{{ name }}.png" alt="{{ variant.figure.description | truncate(250, leeway=0) }}" longdesc="{{ name }}.txt" width="{{ (variant.figure.width * 4.2) | round | int }}"/></p>{% endif %}
    {% for part in parts %}{% set key = part.key %}{% set number = loop.index %}
    {% set rules = [part.convention, part.note] | select | join("; ") %}
    {% if key.kind == "choice" %}
    <choiceInteraction responseIdentifier="RESPONSE{{ number }}" shuffle="false" maxChoices="{{ 0 if key.several else 1 }}">
      <prompt>{{ part.ask }} ({{ rules }})</prompt>
      {% for option in key.options | list + (["none of these"] if key.several else []) %}<simpleChoice identifier="option{{ number }}_{{ loop.index0 }}">{{ option }}</simpleChoice>{% endfor %}
    </choiceInteraction>
    {% else %}
    <p>{{ part.ask }} ({{ rules }}) <textEntryInteraction responseIdentifier="RESPONSE{{ number }}" expectedLength="12"/> {{ key.unit | unit_label }}</p>
    {% endif %}
    {% endfor %}
  </itemBody>
  <responseProcessing>
    <setOutcomeValue identifier="SCORE"><baseValue baseType="float">0</baseValue></setOutcomeValue>
    {% for part in parts %}
    {% set compared %}<variable identifier="RESPONSE{{ loop.index }}"/><correct identifier="RESPONSE{{ loop.index }}"/>{% endset %}
    <responseCondition><responseIf>
      {% if part.key.kind == "choice" %}
      <match>{{ compared }}</match>
      {% else %}{% set tolerance = decimal(part.key.numbers()[0][1]) %}
      <equal toleranceMode="absolute" tolerance="{{ tolerance }} {{ tolerance }}">{{ compared }}</equal>
      {% endif %}
      <setOutcomeValue identifier="SCORE"><sum><variable identifier="SCORE"/><baseValue baseType="float">{{ decimal(part.points) }}</baseValue></sum></setOutcomeValue>
    </responseIf></responseCondition>
    {% endfor %}
  </responseProcessing>
</assessmentItem>
