#pragma once

#include "closure_modes.h"
#include "ui/studies/access_study.h"
#include "ui/studies/bus_study.h"
#include "ui/studies/neighbourhood_study.h"
#include "ui/studies/roadworks_study.h"
#include "ui/studies/scenarios_study.h"

namespace wayfront {

/// The signed diversions, and the delay of the works.
class DiversionMode : public ToolMode {
public:
    explicit DiversionMode(const ClosureContext& context);

    void reset() override;
    void run() override;
    void markerDragged(int handle, const Pick& pick) override;
    void dismiss() override;

private:
    void totalDelay();
    void draw();
    void showResults();
    ClosureResults::List turnList();

    ClosureContext context_;
    QPushButton* undrag_;
    std::shared_ptr<const RoadworksStudy> study_;
    std::shared_ptr<const WorksDelay> delay_;
    std::optional<std::size_t>& chosen_ = context_.settings.diversion;
};

class NeighbourhoodMode : public ToolMode {
public:
    explicit NeighbourhoodMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run() override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override;

private:
    void draw(std::optional<std::size_t> shortcut = {});
    void showResults();

    ClosureContext context_;
    std::shared_ptr<const NeighbourhoodStudy> study_;
};

/// Travel times from facilities.
class AccessMode : public ToolMode {
public:
    explicit AccessMode(const ClosureContext& context);

    void reset() override;
    void run() override;
    /// Whether a click is for a facility, and not an edit.
    bool takesClick() const { return add_->isChecked(); }
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    void dismiss() override { add_->setChecked(false); }
    QString hoverDetail(const Pick& pick) const override;

private:
    void listKinds();
    void chooseKind();
    void openFile();
    void setPlaces(std::vector<NamedPlace> places);
    void showResults();

    ClosureContext context_;
    AccessSettings& settings_;
    QComboBox* kind_;
    QPushButton* add_;
    QPushButton* clear_;
    QDoubleSpinBox* within_;
    std::shared_ptr<const AccessStudy> study_;
};

class BusMode : public ToolMode {
public:
    explicit BusMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run() override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override;

private:
    void draw(std::optional<std::size_t> route = {});

    ClosureContext context_;
    std::shared_ptr<const BusStudy> study_;
};

/// Every scenario in one table.
class ScenariosMode : public ToolMode {
public:
    explicit ScenariosMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run() override;

private:
    void showResults();

    ClosureContext context_;
    std::shared_ptr<const ScenariosStudy> study_;
};

} // namespace wayfront
