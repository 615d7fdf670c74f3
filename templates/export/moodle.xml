{# One question. Moodle's parser drops a space between two escaped tags, so text goes in as CDATA. #}
{% macro attached(files) %}{% for name, data in files.items() %}<file name="{{ name }}" path="/" encoding="base64">{{ data }}</file>{% endfor %}{% endmacro %}
<question type="cloze">
  <name><text>{{ name }}</text></name>
  <questiontext format="html"><text>{{ cdata(text) }}</text>{{ attached(files) }}</questiontext>
  <generalfeedback format="html"><text>{{ cdata(feedback) }}</text>{{ attached(feedback_files) }}</generalfeedback>
  <penalty>0.3333333</penalty>
  <hidden>0</hidden>
</question>

