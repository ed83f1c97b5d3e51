<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE network SYSTEM "network_v2.dtd">
<network>
<attributes><attribute name="coordinateReferenceSystem" class="java.lang.String">EPSG:32633</attribute></attributes>
<nodes><node id="1" x="500000" y="5500000"/><node id="2" x="501000" y="5500000"/><node id="3" x="501000" y="5501000"/></nodes>
<links capperiod="12:00:00">
<link id="a" from="1" to="2" length="1200" freespeed="10" capacity="7200" permlanes="2" modes="car,pt">
<attributes><attribute name="osm:way:highway">primary</attribute><attribute name="osm:way:name">Ring</attribute></attributes></link>
<link id="b" from="2" to="3" length="1000" freespeed="20" capacity="1200" permlanes="1" modes="pt"/>
</links>
</network>
