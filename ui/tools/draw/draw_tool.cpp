#include "draw_tool.h"

#include "maps/layout/arrange.h"
#include "maps/making/graph_editing.h"
#include "maps/writers/tables.h"
#include "ui/scene/editor_scene.h"

#include <QAction>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace wayfront {

DrawTool::DrawTool(const ToolContext& context)
    : Tool(context, "draw", Tr::tr("Draw"), Tr::tr("Draw, paste or generate a graph")),
      selection_(new SelectionFields), sources_(new GraphSources)
{
    auto* form = new Form(this);
    hint_ = form->addHeading(Tr::tr("Draw"), {});
    addWholeGraphControls(*form);
    form->addRow(selection_);
    problem_ = form->addNote("drawProblem", "problem");
    form->addRow(sources_);

    connectSelection();
    addKeys();
    connect(sources_, &GraphSources::wanted, this,
            [this](const QString& title, const GraphSources::Maker& make) {
                replaceGraph(Tr::tr("Replace the graph"), title, make);
            });
}

void DrawTool::addWholeGraphControls(Form& form)
{
    addVertex_ =
        form.addButton({"addVertex", Tr::tr("Add a vertex"), Tr::tr("Beside the selected one (Ins)")});
    connect(addVertex_, &QPushButton::clicked, this, [this] {
        const Point place = freePlaceNear(selected_.vertex);
        apply(Tr::tr("Add a vertex"),
              [place](Network& graph) { return Pick{.vertex = addVertex(graph, nextLabel(graph), place)}; });
    });
    directed_ = form.addCheckBox(
        {"directed", Tr::tr("Directed"), Tr::tr("For every edge, and for those that you draw next")});
    connect(directed_, &QCheckBox::clicked, this, [this](bool oneWay) {
        if (!document().network().roads.empty())
            apply(oneWay ? Tr::tr("Make it directed") : Tr::tr("Make it undirected"),
                  [this, oneWay](Network& graph) {
                      for (Road& road : graph.roads)
                          road.oneWay = oneWay;
                      return selected_;
                  });
    });

    const auto button = [this](const Field& field, Arrangement arrangement) {
        auto* made = new QPushButton(field.label);
        Form::describe(made, field);
        connect(made, &QPushButton::clicked, this, [this, arrangement] {
            replaceGraph(Tr::tr("Arrange the graph"), {},
                         [network = document().current()->network, arrangement](Warnings&, const Task& task) {
                             return drawableCopy(*network, arrange(*network, arrangement, task));
                         });
        });
        return made;
    };
    arrangements_ = sideBySide(
        {button({"arrangeTidy", Tr::tr("Tidy"),
                 Tr::tr("Lay it out automatically. Arcs with no cycle may be put in layers")},
                Arrangement::automatic),
         button({"arrangeCircle", Tr::tr("Circle"), Tr::tr("Put the vertices in a circle, in order")},
                Arrangement::circle),
         button({"arrangeLayers", Tr::tr("Layers"),
                 Tr::tr("Put the vertices in layers, so that arrows point one way")},
                Arrangement::layers)});
    form.addRow(arrangements_);
}

void DrawTool::connectSelection()
{
    connect(selection_, &SelectionFields::renamed, this, [this](const std::string& label) {
        apply(Tr::tr("Rename a vertex"),
              [&](Network& graph) { return Pick{.vertex = renameVertex(graph, selected_.vertex, label)}; });
    });
    connect(selection_, &SelectionFields::joinedTo, this, [this](const std::string& label) {
        apply(Tr::tr("Add an edge"), [&](Network& graph) {
            const std::string own = graph.labels[selected_.vertex];
            const VertexId other = vertexLabelled(graph, label) != noVertex
                                       ? vertexLabelled(graph, label)
                                       : addVertex(graph, label, freePlaceNear(selected_.vertex));
            return Pick{.road = addEdge(graph, vertexLabelled(graph, own), other, directed_->isChecked())};
        });
        if (selected_.road != noRoad)
            view().setFocus();
    });
    const auto changeEdge = [this](const QString& what, const std::function<void(Network&, RoadId)>& change) {
        if (selected_.road != noRoad)
            apply(what, [&](Network& graph) {
                change(graph, selected_.road);
                return selected_;
            });
    };
    connect(selection_, &SelectionFields::valueSet, this,
            [changeEdge](const std::string& column, double value) {
                changeEdge(Tr::tr("Change an edge"),
                           [&](Network& graph, RoadId edge) { setEdgeValue(graph, edge, column, value); });
            });
    connect(selection_, &SelectionFields::oneWaySet, this, [changeEdge](bool oneWay) {
        changeEdge(Tr::tr("Change an edge"),
                   [oneWay](Network& graph, RoadId edge) { graph.roads[edge].oneWay = oneWay; });
    });
    connect(selection_, &SelectionFields::reversed, this, [changeEdge] {
        changeEdge(Tr::tr("Reverse an edge"), [](Network& graph, RoadId edge) {
            std::swap(graph.roads[edge].from, graph.roads[edge].to);
        });
    });
    connect(selection_, &SelectionFields::deleted, this, &DrawTool::deleteSelected);
    connect(selection_, &SelectionFields::typingFinished, this, [this] { view().setFocus(); });
}

// They belong to this panel, and so work only while it is in view.
void DrawTool::addKeys()
{
    const auto add = [this](const QList<QKeySequence>& keys, const std::function<void()>& act) {
        auto* action = new QAction(this);
        action->setShortcuts(keys);
        connect(action, &QAction::triggered, this, act);
        addAction(action);
    };
    add({Qt::Key_Delete, Qt::Key_Backspace}, [this] { deleteSelected(); });
    add({Qt::Key_Insert}, [this] { addVertex_->click(); });
    add({Qt::Key_F2}, [this] { selection_->beginTyping(); });
    add({QKeySequence::Paste}, [this] { sources_->askForText(); });
    view().installEventFilter(this);
}

bool DrawTool::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!selection_->beginsWeight(key))
        return false;
    // Accepting the override keeps minus from zooming out.
    event->accept();
    if (event->type() == QEvent::KeyPress)
        selection_->beginWeight(key);
    return true;
}

bool DrawTool::editable() const
{
    return editableByHand(document().network());
}

void DrawTool::reset()
{
    const Network& network = document().network();
    preview_.reset();
    selected_ = {};
    // Hiding the fields for a moment would take the keyboard from the one that is being typed in.
    if (!applying_)
        selection_->showSelection(network, noVertex, noRoad);
    setNote(problem_, {});
    setNote(
        hint_,
        editable() ? Tr::tr("Click the paper to add a vertex. Drag a vertex to move it, or onto another to "
                            "join them. Click a vertex or an edge to change it. Type a number to set the "
                            "weight of an edge.")
        : network.geographic ? Tr::tr("A map's roads are changed in Closures. To draw a graph of your own, "
                                      "choose File > New graph.")
        : network.hypergraph
            ? Tr::tr("A hypergraph can be arranged, but not changed by hand. To draw a graph, choose File > "
                     "New graph.")
            : Tr::tr("A graph of more than %n vertices and edges can be arranged, but not changed by hand.",
                     nullptr, mostEditableParts));
    addVertex_->setVisible(editable());
    directed_->setVisible(editable());
    arrangements_->setVisible(!network.geographic);
    if (!network.roads.empty() || !document().changingGraph())
        directed_->setChecked(network.directed() && std::ranges::all_of(network.roads, &Road::oneWay));
}

Figure DrawTool::figure() const
{
    return {editorScene(preview_ ? *preview_ : *document().canvas(), document().current()->title)};
}

std::shared_ptr<const Drawing> DrawTool::drawingAfter(const Edit& edit, Pick& selected) const
{
    const Drawing& old = document().canvas()->drawing();
    Network graph = drawableCopy(*old.network, old.vertices);
    graph.vertexSize = old.vertexRoom;
    selected = edit(graph);
    const auto drawing = std::make_shared<Drawing>(std::make_shared<Network>(std::move(graph)), Task());
    drawing->sheet = old.sheet;
    return drawing;
}

void DrawTool::apply(const QString& what, const Edit& edit)
{
    if (!editable() || applying_)
        return;
    try {
        const QScopedValueRollback applying(applying_, true);
        Pick selected;
        document().changeGraph(what, drawingAfter(edit, selected));
        select(selected);
    } catch (const Failure& failure) {
        setNote(problem_, asSentence(failure.text(Audience::window)));
    }
}

void DrawTool::select(const Pick& pick)
{
    selected_ = pick;
    setNote(problem_, {});
    selection_->showSelection(document().network(), pick.vertex, pick.road);
    if (pick.vertex != noVertex)
        view().keepInView(Selection::of(pick));
    else
        view().select(Selection::of(pick));
}

void DrawTool::deleteSelected()
{
    if (selected_.vertex == noVertex && selected_.road == noRoad)
        return;
    apply(selected_.vertex != noVertex ? Tr::tr("Delete a vertex") : Tr::tr("Delete an edge"),
          [this](Network& graph) {
              if (selected_.vertex != noVertex)
                  removeVertex(graph, selected_.vertex);
              else
                  removeEdge(graph, selected_.road);
              return Pick();
          });
    view().setFocus();
}

Point DrawTool::snapped(Point place, VertexId besides) const
{
    const Drawing& drawing = document().canvas()->drawing();
    const double near = drawing.textbookSized ? 7 / view().camera().pixelsPerUnit : 0;
    Point aligned = place;
    for (const VertexId vertex : drawing.vertices.ids()) {
        const Point other = drawing.vertices[vertex];
        if (vertex != besides)
            aligned = {std::abs(other.x - place.x) < near ? other.x : aligned.x,
                       std::abs(other.y - place.y) < near ? other.y : aligned.y};
    }
    return aligned;
}

Point DrawTool::freePlaceNear(VertexId vertex) const
{
    const Drawing& drawing = document().canvas()->drawing();
    const Point origin = vertex == noVertex ? drawing.vertices.back() : drawing.vertices[vertex];
    const double gap = 3.2 * drawing.vertexRoom;
    for (int tried = 0;; ++tried) {
        const int ring = tried / 6 + 1;
        const double angle = tried * std::numbers::pi / 3;
        const Point place = origin + Point{std::cos(angle), -std::sin(angle)} * (gap * ring);
        if (norm(drawing.vertices[toId<VertexId>(*drawing.vertexIndex.nearest(place))] - place) > 0.8 * gap)
            return place;
    }
}

void DrawTool::mapClicked(const Pick& pick)
{
    if (!editable())
        Tool::mapClicked(pick);
    else if (pick.vertex != noVertex || pick.road != noRoad)
        select(pick);
    else
        apply(Tr::tr("Add a vertex"), [&](Network& graph) {
            return Pick{.vertex = addVertex(graph, nextLabel(graph), snapped(pick.place, noVertex))};
        });
}

// Joining the same two again is likelier a slip than a wish for a parallel edge, which "Join to" can still
// make.
Pick DrawTool::join(Network& graph, VertexId from, VertexId to) const
{
    for (const Link link : document().current()->graph.outgoing()[from]) {
        if (link.neighbour == to)
            throw Failure(Tr::tr("these two are joined already"));
    }
    return {.road = addEdge(graph, from, to, directed_->isChecked())};
}

void DrawTool::vertexDragged(VertexId vertex, Point place, bool released)
{
    const VertexId other = document().canvas()->drawing().pick(place, view().camera()).vertex;
    const bool joining = other != noVertex && other != vertex;
    const Edit edit = [&](Network& graph) {
        if (joining)
            return join(graph, vertex, other);
        graph.positions[vertex] = snapped(place, vertex);
        return Pick{.vertex = vertex};
    };
    preview_.reset();
    if (released) {
        Q_EMIT changed();
        apply(joining ? Tr::tr("Add an edge") : Tr::tr("Move a vertex"), edit);
        return;
    }
    Pick outcome;
    try {
        preview_ = std::make_shared<Canvas>(drawingAfter(edit, outcome), document().theme());
    } catch (const Failure&) {
        outcome = {};
    }
    Q_EMIT changed();
    view().select(Selection::of(outcome));
}

void DrawTool::dismiss()
{
    if (document().empty() || preview_)
        return;
    const bool typing = selection_->isAncestorOf(window()->focusWidget());
    select({});
    if (typing)
        view().setFocus();
}

QString DrawTool::hoverDetail(const Pick& pick) const
{
    return editable() && pick.vertex != noVertex ? Tr::tr("Drag to move, or onto another to join")
                                                 : QString();
}

void DrawTool::replaceGraph(const QString& what, const QString& title, const GraphSources::Maker& make)
{
    const auto work = [make](const Task& task) {
        Warnings warnings;
        Network made = make(warnings, task.stage(0, 0.5));
        if (made.positions.empty())
            made.positions = arrange(made, Arrangement::automatic, task.stage(0.5, 1));
        made = drawableCopy(made, made.positions);
        made.vertexSize = 0;
        return std::pair(
            std::make_shared<const Drawing>(std::make_shared<Network>(std::move(made)), task.silent()),
            warnings.messages(Audience::window));
    };
    jobs().start(what, work, [this, what, title](const auto& made) {
        if (document().network().geographic && document().slides().empty())
            document().openGraph(made.first, title);
        else
            document().changeGraph(what, made.first, title);
        Q_EMIT document().noticed(made.second);
    });
}

TableWriter DrawTool::table() const
{
    return [open = document().current()](RowWriter& out) { writeRoadTable(out, *open->network); };
}

} // namespace wayfront
