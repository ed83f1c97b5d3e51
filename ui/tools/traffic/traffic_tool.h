#pragma once

#include "ui/scene/traffic_frames.h"
#include "ui/tools/traffic/traffic_controls.h"
#include "ui/tools/traffic/traffic_results.h"

#include <map>

namespace wayfront {

/// Routes a batch of trips, and shows which roads they use at any time of day.
class TrafficTool : public Tool {
public:
    explicit TrafficTool(const ToolContext& context);

    Figure figure() const override;
    void mapClicked(const Pick& pick) override;
    QString hoverDetail(const Pick& pick) const override;
    void dismiss() override { chooseRoad(noRoad); }
    Playback* playback() override;
    QWidget* results() override { return study_ ? results_ : nullptr; }
    TableWriter table() const override;
    Animation animation() const override;
    int takeStep(QJsonObject& settings) const override;

    bool ignoresScenario() const override { return settings_.ignoresScenario(); }

protected:
    void reset() override;
    void settingsShown() override;
    bool storesStep() const override { return !timed(); }
    void run() override;
    void restyle() override;
    void scenarioApplied() override;

private:
    /// Whether the timeline is the day.
    bool timed() const { return settings_.inUse(document().network()).routing.timed; }
    double timeOfDay() const { return settings_.routing.depart; }
    void routeTrips();
    void showStudy(const std::shared_ptr<const TrafficStudy>& study);
    /// Those of the study that is shown, if its scene is one that has landmarks.
    std::span<const LandmarkPlacing> placings() const;
    void chooseRoad(RoadId road);
    void chooseTrip(std::size_t run, std::size_t trip);
    void redraw();
    TrafficPainter painter() const;

    TrafficSettings settings_;
    TrafficControls* controls_;
    TrafficResults* results_;
    Playback day_;
    /// Replays AdaHeuris's moves, which are mostly over before the eye can follow them.
    Playback moves_;
    std::shared_ptr<const TrafficStudy> study_;
    /// Other times of day under the same controls, so that going back to one is immediate.
    std::map<int, std::shared_ptr<const TrafficStudy>> studiesByStep_;
    /// The greatest count among those, which holds the colour scale steady as the day plays.
    double ceiling_ = 0;
    RoadId road_ = noRoad;
    std::vector<RoadUsers> users_;
    /// Of the batch that is running.
    std::vector<LandmarkPlacing> livePlacings_;
    Figure figure_;
};

} // namespace wayfront
