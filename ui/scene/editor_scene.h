#pragma once

#include "ui/scene/canvas.h"

namespace wayfront {

/// The editor redraws the whole graph for each change, so it takes at most so many vertices and edges in all.
inline constexpr std::size_t mostEditableParts = 12'000;

bool editableByHand(const Network& network);

/// A graph as the editor shows it: its vertices can be dragged, and an edge shows both of its values.
Scene editorScene(const Canvas& canvas, const QString& title);

} // namespace wayfront
