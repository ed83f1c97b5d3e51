#include "demand_results.h"

#include "ui/scene/count_text.h"
#include "ui/scene/demand_text.h"

#include <numeric>

namespace wayfront {

DemandResults::DemandResults(QWidget* parent)
    : QWidget(parent), notice_(plainLabel({}, "problem")), facts_(new FactsView), plot_(new CountPlotView),
      lists_(new TabbedLists), hint_(plainLabel({}, "hint")), site_(plainLabel({})),
      move_(newButton({"moveCount", Tr::tr("Move"), Tr::tr("Then click the road that this site counts")})),
      leaveOut_(newButton({"leaveOutCount", Tr::tr("Leave out"),
                           Tr::tr("Use this site neither in the fit nor in the figures")})),
      restore_(newButton({"restoreCount", Tr::tr("Restore"), Tr::tr("Match this site as the file has it")}))
{
    hide();
    notice_->setObjectName("notice");
    facts_->setObjectName("facts");
    site_->setObjectName("countSite");
    move_->setCheckable(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    column->addWidget(notice_);
    column->addWidget(facts_);
    column->addWidget(plot_, 100);
    column->addWidget(lists_, 100);
    column->addWidget(hint_);
    column->addWidget(site_);
    column->addWidget(sideBySide({move_, leaveOut_, restore_}));
    column->addStretch(1);

    connect(plot_, &CountPlotView::siteChosen, this,
            [this](std::size_t row) { Q_EMIT siteChosen(study_.check->sites[row]); });
    connect(move_, &QPushButton::toggled, this,
            [this](bool on) { move_->setText(on ? Tr::tr("Click its road") : Tr::tr("Move")); });
    connect(leaveOut_, &QPushButton::clicked, this, &DemandResults::leaveOutRequested);
    connect(restore_, &QPushButton::clicked, this, &DemandResults::restoreRequested);
}

void DemandResults::showTrips(const DemandStudy& study)
{
    study_ = study;
    setNote(notice_, asSentences(leftOutNotes(study), "\n"));
    facts_->setFacts(demandFacts(study));
    facts_->setToolTip({});
    plot_->setPlot(std::nullopt);
    showSite(std::nullopt);
    lists_->setVisible(study.demand.zones != nullptr);
    if (!study.demand.zones)
        return;

    const auto totals = std::make_shared<const std::vector<ZoneTotals>>(zoneTotals(study));
    const auto listOf = [&](const QString& title, const std::vector<std::size_t>& zones,
                            const QString& note) {
        const auto order = std::make_shared<const std::vector<std::size_t>>(zones);
        const auto name = [demand = study.demand.zones, totals, order](std::size_t row) {
            const ZoneTotals::State state = (*totals)[(*order)[row]].state;
            return joined({toQString(demand->zones[(*order)[row]].id),
                           state == ZoneTotals::State::placed ? QString() : zoneStateText(state)});
        };
        const auto held = [totals, order](std::size_t row) {
            return std::round((*totals)[(*order)[row]].held);
        };
        return TabbedLists::List{
            title,
            zones.size(),
            {{Tr::tr("Zone"), name, {}}, ResultColumn::numbers(Tr::tr("Trips"), held, formatNumber)},
            [this, order](std::size_t row) { Q_EMIT zoneChosen((*order)[row]); },
            note};
    };
    std::vector<std::size_t> placed(totals->size());
    std::iota(placed.begin(), placed.end(), 0U);
    std::erase_if(placed, [&](std::size_t zone) { return !study.basis->placed[zone]; });
    std::ranges::stable_sort(placed, std::greater(), [&](std::size_t zone) { return (*totals)[zone].held; });
    const QString note =
        Tr::tr("The table's trips that begin or end in each zone, with those that are left out.");
    std::vector lists{listOf(Tr::tr("Zones"), placed, note)};
    if (const std::vector<std::size_t> leftOut = zonesLeftOut(*totals); !leftOut.empty())
        lists.push_back(listOf(Tr::tr("Left out"), leftOut, note));
    lists_->setLists(std::move(lists));
}

void DemandResults::showCounts(const std::shared_ptr<const Network>& network, const DemandStudy& study,
                               const Theme& theme)
{
    network_ = network;
    study_ = study;
    const CountCheck& check = *study.check;
    setNote(notice_, asSentences(checkNotes(study), "\n"));
    std::vector<FactsView::Column> columns;
    for (const auto& [name, agreement] : agreementsOf(study))
        columns.push_back({name, check.sites.empty() ? Facts() : agreementFacts(agreement)});
    facts_->setColumns(columns);
    facts_->setToolTip(plainTooltip(Tr::tr("R² is the share of the differences between sites that the model "
                                           "explains. GEH under 5 is a good match, and "
                                           "a model is usually asked for that at 85% of sites. Held out: "
                                           "each site against a fit that did not use it")));
    plot_->setPlot(check.sites.empty() ? std::nullopt : std::optional(CountPlot(study, theme)));
    lists_->show();
    lists_->setLists({matchedList(), unusedList()});
    showSite(std::nullopt);
}

TabbedLists::List DemandResults::matchedList()
{
    const CountCheck& check = *study_.check;
    const auto errorOf = [study = study_](std::size_t row) {
        return geh(study.modelled()[row], study.check->observations[row].count);
    };
    const auto order = std::make_shared<std::vector<std::size_t>>(check.sites.size());
    std::iota(order->begin(), order->end(), 0U);
    std::ranges::stable_sort(*order, std::greater(), errorOf);
    listed_[0].clear();
    for (const std::size_t row : *order)
        listed_[0].push_back(check.sites[row]);
    const auto title = [network = network_, study = study_, sites = listed_[0]](std::size_t row) {
        return siteTitle(*network, study.demand.counts->sites[sites[row]], study.check->matches[sites[row]]);
    };
    return {Tr::tr("On a road (%1)").arg(formatCount(order->size())),
            order->size(),
            {{Tr::tr("Site"), title, {}},
             ResultColumn::numbers(
                 Tr::tr("Count"),
                 [study = study_, order](std::size_t row) {
                     return std::round(study.check->observations[(*order)[row]].count);
                 },
                 formatNumber),
             ResultColumn::numbers(
                 Tr::tr("Model"),
                 [study = study_, order](std::size_t row) { return study.modelled()[(*order)[row]]; },
                 formatNumber),
             ResultColumn::numbers(
                 Tr::tr("GEH"),
                 [errorOf, order](std::size_t row) { return std::round(errorOf((*order)[row]) * 10) / 10; },
                 formatNumber)},
            [this](std::size_t row) { Q_EMIT siteChosen(listed_[0][row]); }};
}

TabbedLists::List DemandResults::unusedList()
{
    const std::vector<SiteMatch>& matches = study_.check->matches;
    listed_[1].resize(matches.size());
    std::iota(listed_[1].begin(), listed_[1].end(), 0U);
    std::erase_if(listed_[1], [&](std::size_t site) { return !matches[site].ways.empty(); });
    // Most of those with no road nearby are simply beyond the map.
    std::ranges::stable_partition(
        listed_[1], [&](std::size_t site) { return matches[site].unmatched != Unmatched::noRoadNear; });
    const auto title = [network = network_, study = study_, sites = listed_[1]](std::size_t row) {
        return siteTitle(*network, study.demand.counts->sites[sites[row]], {});
    };
    const auto reason = [network = network_, study = study_, sites = listed_[1]](std::size_t row) {
        return matchText(*network, study.check->matches[sites[row]]);
    };
    return {Tr::tr("Not used (%1)").arg(formatCount(listed_[1].size())),
            listed_[1].size(),
            {{Tr::tr("Site"), title, {}}, {Tr::tr("Why"), reason, {}}},
            [this](std::size_t row) { Q_EMIT siteChosen(listed_[1][row]); }};
}

void DemandResults::showSite(std::optional<std::size_t> site)
{
    move_->setChecked(false);
    move_->parentWidget()->setVisible(site.has_value());
    plot_->setChosen(site ? study_.check->rowOf(*site) : std::nullopt);
    // One place serves for both, so that a small screen has room for the buttons.
    setNote(site_, site ? siteText(*network_, study_, *site) : QString());
    setNote(
        hint_,
        site || plot_->isHidden() ? QString()
        : study_.demand.calibrated
            ? Tr::tr("Held out is each site against a fit that did not use "
                     "it: the better guide to roads with no count. A formal model has GEH under 5 at 85%.")
            : Tr::tr("Figures are for one hour and both directions, unless "
                     "one is named. Choose a site to mend its match."));
    if (!site) {
        lists_->clearSelection();
        return;
    }
    const CountSite& own = study_.demand.counts->sites[*site];
    leaveOut_->setVisible(!own.leftOut);
    restore_->setVisible(own.leftOut || own.movedTo);
    const std::size_t list = study_.check->matches[*site].ways.empty() ? 1 : 0;
    lists_->showRow(
        list, static_cast<std::size_t>(std::ranges::find(listed_[list], *site) - listed_[list].begin()));
}

} // namespace wayfront
