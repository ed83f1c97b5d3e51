#pragma once

#include "ui/scene/island_scene.h"
#include "ui/settings/map_settings.h"
#include "ui/tools/common/tool.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

namespace wayfront {

/// The network itself: its size, how it was read, and the facts of whatever is clicked.
class MapTool : public Tool {
public:
    explicit MapTool(const ToolContext& context);

    void mapClicked(const Pick& pick) override;
    Figure figure() const override { return islandScene_ ? Figure{*islandScene_} : Tool::figure(); }
    QWidget* results() override { return islandScene_ ? islandList_ : nullptr; }
    TableWriter table() const override;

    bool ignoresScenario() const override { return settings_.ignoresScenario(); }

protected:
    void reset() override;
    void settingsShown() override;
    void run() override;
    void restyle() override { rerun(); }

private:
    void showReadOptions();
    void reopen();

    MapSettings settings_;
    FactsView* summary_;
    QLabel* pickedHeading_;
    FactsView* picked_;
    Form* form_;
    QComboBox* direction_;
    QPushButton* importOptions_;
    QCheckBox* showIslands_;
    QWidget* overlays_;
    QWidget* basemap_;
    ResultTable* islandList_;
    std::shared_ptr<const Islands> islands_;
    std::optional<Scene> islandScene_;
    QCheckBox* serviceRoads_;
    QLabel* notes_;
};

} // namespace wayfront
