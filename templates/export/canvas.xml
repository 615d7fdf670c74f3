<?xml version="1.0" encoding="UTF-8"?>
{% macro field(label, entry) %}<qtimetadatafield><fieldlabel>{{ label }}</fieldlabel><fieldentry>{{ entry }}</fieldentry></qtimetadatafield>{% endmacro %}
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{{ quiz }}" title="{{ title }}">
<section ident="root_section">
{% for name, items in groups.items() %}{% set group = quiz ~ "_" ~ loop.index %}
<section ident="{{ group }}" title="{{ name }}">
<selection_ordering><selection><selection_number>1</selection_number><selection_extension><points_per_item>{{ decimal(items[0].part.points) }}</points_per_item></selection_extension></selection></selection_ordering>
{% for item in items %}{% set key = item.part.key %}{% set ident = group ~ "_" ~ loop.index %}{% set is_choice = key.kind == "choice" %}
<item ident="{{ ident }}" title="{{ name }} {{ loop.index }}">
  <itemmetadata><qtimetadata>
    {{ field("question_type", "numerical_question" if not is_choice else "multiple_answers_question" if key.several else "multiple_choice_question") }}
    {{ field("points_possible", decimal(item.part.points)) }}
  </qtimetadata></itemmetadata>
  {% if is_choice %}
  {% set options = key.options | list + (["none of these"] if key.several else []) %}
  {% set correct = key.correct or [key.options | length] %}
  {% endif %}
  <presentation>
    <material><mattext texttype="text/html">{{ item.text }}</mattext></material>
    {% if is_choice %}
    <response_lid ident="response1" rcardinality="{{ 'Multiple' if key.several else 'Single' }}"><render_choice>
      {% for option in options %}<response_label ident="{{ ident }}_{{ loop.index0 }}"><material><mattext texttype="text/plain">{{ option }}</mattext></material></response_label>{% endfor %}
    </render_choice></response_lid>
    {% else %}
    <response_str ident="response1" rcardinality="Single"><render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib></response_str>
    {% endif %}
  </presentation>
  <resprocessing>
    <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
    <respcondition continue="No">
      <conditionvar>
      {% if not is_choice %}{% set value, tolerance = key.numbers()[0] %}
        <or><varequal respident="response1">{{ decimal(value) }}</varequal><and><vargte respident="response1">{{ decimal(value - tolerance) }}</vargte><varlte respident="response1">{{ decimal(value + tolerance) }}</varlte></and></or>
      {% elif key.several %}
        <and>{% for option in options %}{% set chosen %}<varequal respident="response1">{{ ident }}_{{ loop.index0 }}</varequal>{% endset %}{% if loop.index0 in correct %}{{ chosen }}{% else %}<not>{{ chosen }}</not>{% endif %}{% endfor %}</and>
      {% else %}
        <varequal respident="response1">{{ ident }}_{{ correct[0] }}</varequal>
      {% endif %}
      </conditionvar>
      <setvar action="Set" varname="SCORE">100</setvar>
    </respcondition>
  </resprocessing>
</item>
{% endfor %}
</section>
{% endfor %}
</section>
</assessment>
</questestinterop>
