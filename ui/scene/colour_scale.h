#pragma once

#include "ui/scene/scene.h"
#include "ui/settings/heat_style.h"

namespace wayfront {

/// `position` runs from 0 for the least to 1 for the most.
QRgb colourAt(Palette palette, const Theme& theme, double position);

/// Places positive values between 0 and 1.
class ValueScale {
public:
    /// Fitted to the values that are above zero.
    ValueScale(ScaleKind kind, std::vector<double> values);

    double positionOf(double value) const;
    /// A few round values that span the scale.
    std::vector<double> ticks() const;

private:
    ScaleKind kind_;
    std::vector<double> sorted_;
};

std::vector<QRgb> rampColours(Palette palette, const Theme& theme);

LegendRamp legendRamp(const QString& title, const ValueScale& scale, Palette palette, const Theme& theme,
                      const std::function<QString(double)>& format);

} // namespace wayfront
