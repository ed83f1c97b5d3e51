#pragma once

namespace wayfront {

enum class ScaleKind { logarithmic, linear, quantile };

enum class Palette {
    /// Amber to deep purple, turned round on dark paper so that the busiest roads stand out most.
    heat,
    /// Green to deep blue.
    ocean,
    /// As in Soldatenko's thesis.
    blueToRed
};

/// How the values of a heatmap become colours.
struct HeatStyle {
    ScaleKind scale = ScaleKind::logarithmic;
    Palette palette = Palette::heat;
};

} // namespace wayfront
