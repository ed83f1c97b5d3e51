#include "editor_scene.h"

namespace wayfront {

bool editableByHand(const Network& network)
{
    return !network.geographic && !network.hypergraph &&
           network.vertexCount() + network.roads.size() <= mostEditableParts;
}

Scene editorScene(const Canvas& canvas, const QString& title)
{
    Scene scene = canvas.plainScene(title);
    scene.verticesDraggable = editableByHand(canvas.network());
    if (const auto columns = canvas.network().usableAttributeNames();
        columns.size() == 2 && scene.verticesDraggable)
        canvas.writeOnEdges(scene, columns);
    return scene;
}

} // namespace wayfront
