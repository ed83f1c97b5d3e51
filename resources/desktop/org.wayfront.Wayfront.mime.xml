<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-wayfront-project">
    <comment>Wayfront project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.wayfront.Wayfront"/>
    <glob pattern="*.wayfront"/>
  </mime-type>
  <mime-type type="application/x-graphml+xml">
    <comment>GraphML graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.graphml"/>
  </mime-type>
  <mime-type type="application/x-gexf+xml">
    <comment>GEXF graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.gexf"/>
  </mime-type>
  <mime-type type="application/x-osm+pbf">
    <comment>OpenStreetMap extract</comment>
    <glob pattern="*.osm.pbf"/>
  </mime-type>
  <mime-type type="application/vnd.openstreetmap.data+xml">
    <comment>OpenStreetMap data</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.osm"/>
  </mime-type>
  <mime-type type="application/geopackage+sqlite3">
    <comment>GeoPackage</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.gpkg"/>
  </mime-type>
</mime-info>
