#pragma once

#include "ui/panels/tool.h"
#include "ui/panels/vertex_field.h"
#include "ui/scene/traversal_scene.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

namespace wayfront {

/// BFS beside CCS, on one timeline.
class TraverseTool : public Tool {
public:
    explicit TraverseTool(const ToolContext& context);

    Figure figure() const override;
    void mapClicked(const Pick& pick) override;
    QString hoverDetail(const Pick& pick) const override;
    Playback* playback() override { return race_ ? &playback_ : nullptr; }
    TableWriter table() const override;

protected:
    void reset() override;
    void run() override;
    void restyle() override;

private:
    struct Race {
        std::shared_ptr<const OpenNetwork> open;
        /// The network's own, unless one-ways are ignored.
        std::shared_ptr<const Graph> graph;
        std::vector<TraversalRecording> recordings;
    };

    void showRace(Race race);

    VertexField* start_;
    QCheckBox* ignoreOneWays_;
    QLabel* verdict_;
    ResultTable* frontiers_;
    Playback playback_;
    std::shared_ptr<const Race> race_;
    std::vector<TraversalScenes> scenes_;
};

} // namespace wayfront
