#pragma once

#include "ui/tools/common/tool.h"
#include "ui/tools/draw/graph_sources.h"
#include "ui/tools/draw/selection_fields.h"

namespace wayfront {

/// The graph editor. Each change makes a new Network, and is one step of the document's history.
class DrawTool : public Tool {
public:
    explicit DrawTool(const ToolContext& context);

    Figure figure() const override;
    void mapClicked(const Pick& pick) override;
    void vertexDragged(VertexId vertex, Point place, bool released) override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override;
    TableWriter table() const override;

protected:
    void reset() override;
    /// Takes from the map the keys that begin a weight.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Changes a graph, and returns what is then selected. It may throw Failure.
    using Edit = std::function<Pick(Network&)>;

    void addWholeGraphControls(Form& form);
    void connectSelection();
    void addKeys();
    bool editable() const;
    std::shared_ptr<const Drawing> drawingAfter(const Edit& edit, Pick& selected) const;
    void apply(const QString& what, const Edit& edit);
    void select(const Pick& pick);
    void deleteSelected();
    Pick join(Network& graph, VertexId from, VertexId to) const;
    /// In line with another vertex, if it nearly is.
    Point snapped(Point place, VertexId besides) const;
    Point freePlaceNear(VertexId vertex) const;
    void replaceGraph(const QString& what, const QString& title, const GraphSources::Maker& make);

    QLabel* hint_;
    QLabel* problem_;
    QPushButton* addVertex_;
    QCheckBox* directed_;
    QWidget* arrangements_ = nullptr;
    SelectionFields* selection_;
    GraphSources* sources_;
    Pick selected_;
    bool applying_ = false;
    /// What a drag would make of the graph.
    std::shared_ptr<const Canvas> preview_;
};

} // namespace wayfront
