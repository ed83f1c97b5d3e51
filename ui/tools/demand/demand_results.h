#pragma once

#include "ui/tools/demand/count_plot_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/tabbed_lists.h"

namespace wayfront {

/// What the Demand tool shows beside the map: the trips and their zones, or how they agree with the counts.
class DemandResults : public QWidget {
    Q_OBJECT

public:
    explicit DemandResults(QWidget* parent);

    void showTrips(const DemandStudy& study);
    void showCounts(const std::shared_ptr<const Network>& network, const DemandStudy& study,
                    const Theme& theme);
    /// After `showCounts`. It is a place among all the sites.
    void showSite(std::optional<std::size_t> site);
    /// Whether the next click on a road is to move the site there.
    bool moving() const { return move_->isChecked(); }

Q_SIGNALS:
    void zoneChosen(std::size_t zone);
    void siteChosen(std::size_t site);
    void leaveOutRequested();
    void restoreRequested();

private:
    TabbedLists::List matchedList();
    TabbedLists::List unusedList();

    QLabel* notice_;
    FactsView* facts_;
    CountPlotView* plot_;
    TabbedLists* lists_;
    QLabel* hint_;
    QLabel* site_;
    QPushButton* move_;
    QPushButton* leaveOut_;
    QPushButton* restore_;

    std::shared_ptr<const Network> network_;
    DemandStudy study_;
    /// The sites of each list, in its order.
    std::array<std::vector<std::size_t>, 2> listed_;
};

} // namespace wayfront
