#pragma once

#include "edit_panel.h"
#include "ui/settings/closure_settings.h"

namespace wayfront {

/// A neighbourhood: its area, and the modal filters in it.
class FilterFields : public EditPanel {
    Q_OBJECT

public:
    FilterFields(const ToolContext& context, SettingFields& fields, NeighbourhoodSettings& settings,
                 JobRunner& jobs);

    void reset() override;
    void mapClicked(const Pick& pick) override;
    QString hint(const Pick& pick) const override;
    void dismiss() override;

Q_SIGNALS:
    void settingsChanged();

private:
    bool choosing() const { return choose_->isChecked(); }
    void enclose(Point lonLat);
    void setArea(const Rings& area);
    /// Null unless the pointer is on the sign of one.
    const Edit* filterAt(const Pick& pick) const;

    NeighbourhoodSettings& settings_;
    JobRunner& jobs_;
    QPushButton* choose_;
    QComboBox* exemptions_;
    QLabel* step_;
    /// Where the user clicked to choose the area, if that is how it was chosen.
    std::optional<Point> within_;
};

} // namespace wayfront
