import QtQuick
import QtLocation
import QtPositioning

// A map for each pane. Wayfront's camera drives them, and its own layers are drawn over them.
Item {
    id: root

    required property string tileUrl
    required property string cacheFolder
    required property string userAgent
    property int panes: 1
    property real zoom: 0
    property real latitude: 0
    property real longitude: 0

    Plugin {
        id: tiles
        name: "osm"

        PluginParameter { name: "osm.useragent"; value: root.userAgent }
        PluginParameter { name: "osm.mapping.providersrepository.disabled"; value: true }
        PluginParameter { name: "osm.mapping.custom.host"; value: root.tileUrl }
        PluginParameter { name: "osm.mapping.prefetching_style"; value: "NoPrefetching" }
        PluginParameter { name: "osm.mapping.cache.directory"; value: root.cacheFolder }
    }

    Repeater {
        model: root.panes

        Map {
            required property int index
            // The plugin's other types have hosts of their own, so until ours is chosen there is no room to fill.
            readonly property bool ready: activeMapType.style === MapType.CustomMap

            objectName: "liveMap"
            x: index * root.width / root.panes
            width: ready ? root.width / root.panes : 0
            height: ready ? root.height : 0
            plugin: tiles
            color: "transparent"
            copyrightsVisible: false
            center: QtPositioning.coordinate(root.latitude, root.longitude)
            zoomLevel: root.zoom

            function chooseCustomType(): void {
                if (supportedMapTypes.length > 0)
                    activeMapType = supportedMapTypes[supportedMapTypes.length - 1];
            }

            onSupportedMapTypesChanged: chooseCustomType()
            Component.onCompleted: chooseCustomType()
        }
    }
}
