<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="exgen" xmlns="http://www.imsglobal.org/xsd/imscp_v1p1">
  <metadata><schema>QTIv2.1 Package</schema><schemaversion>1.0.0</schemaversion></metadata>
  <organizations/>
  <resources>
    {% for name, files in items.items() %}
    <resource identifier="{{ name }}" type="imsqti_item_xmlv2p1" href="{{ name }}.xml">{% for file in files %}<file href="{{ file }}"/>{% endfor %}</resource>
    {% endfor %}
  </resources>
</manifest>
