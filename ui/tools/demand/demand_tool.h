#pragma once

#include "ui/settings/demand_settings.h"
#include "ui/tools/common/demand_fields.h"
#include "ui/tools/demand/count_fields.h"
#include "ui/tools/demand/demand_results.h"

namespace wayfront {

/// Shows where the trips of the other tools come from, checks them against counts, and fits them to those.
class DemandTool : public Tool {
public:
    explicit DemandTool(const ToolContext& context);

    QString ownShortcut() const override { return QStringLiteral("Ctrl+Shift+D"); }
    Figure figure() const override;
    void mapClicked(const Pick& pick) override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override;
    bool ignoresScenario() const override { return DemandSettings::ignoresScenario(); }
    QWidget* results() override { return study_ ? results_ : nullptr; }
    TableWriter table() const override;

protected:
    void reset() override;
    void settingsShown() override { showRows(); }
    void run() override;
    void restyle() override;

private:
    bool showsCounts() const { return settings_.show == DemandView::counts && study_ && study_->check; }
    void showRows();
    void chooseSite(std::optional<std::size_t> site);
    std::optional<std::size_t> siteAt(const Pick& pick) const;
    std::optional<std::size_t> zoneAt(const Pick& pick) const;
    void mendSite(const QString& what, std::optional<Point> movedTo, bool leftOut);
    void savePlot();

    DemandSettings settings_;
    Form* form_;
    QComboBox* show_;
    DemandFields* demand_;
    CountFields* counts_;
    QPushButton* savePlot_;
    QPushButton* saveTrips_;
    DemandResults* results_;

    std::optional<DemandStudy> study_;
    Scene scene_;
    std::optional<std::size_t> site_;
    std::optional<std::size_t> zone_;
};

} // namespace wayfront
