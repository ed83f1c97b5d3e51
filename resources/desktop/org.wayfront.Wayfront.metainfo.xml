<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.wayfront.Wayfront</id>
  <name>Wayfront</name>
  <summary>Graph algorithms on real maps</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later AND ODbL-1.0</project_license>
  <description>
    <p>
      Wayfront plays graph algorithms step by step, on a graph that you draw or on a real city, and shows where
      traffic goes when a road closes. Maps are saved as images, animations, reports and GIS layers.
    </p>
  </description>
  <launchable type="desktop-id">org.wayfront.Wayfront.desktop</launchable>
  <provides>
    <binary>wayfront</binary>
    <mediatype>application/x-wayfront-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
