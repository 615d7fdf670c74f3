<?xml version="1.0" encoding="UTF-8"?>
{% macro attached(files) %}{% for name, data in files.items() %}<file name="{{ name }}" path="/" encoding="base64">{{ data }}</file>{% endfor %}{% endmacro %}
<quiz>
{% for title, questions in categories %}
<question type="category"><category><text>$course$/top/exgen/{{ title }}</text></category></question>
{% for question in questions %}
<question type="cloze">
  <name><text>{{ question.name }}</text></name>
  <questiontext format="html"><text>{{ question.text }}</text>{{ attached(question.files) }}</questiontext>
  <generalfeedback format="html"><text>{{ question.feedback }}</text>{{ attached(question.feedback_files) }}</generalfeedback>
  <penalty>0.3333333</penalty>
  <hidden>0</hidden>
</question>
{% endfor %}
{% endfor %}
</quiz>
