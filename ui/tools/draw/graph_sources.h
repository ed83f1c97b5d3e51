#pragma once

#include "maps/making/recipe.h"
#include "maps/read_options.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// The Draw tool's controls for a whole new graph: generated, or pasted.
class GraphSources : public QWidget {
    Q_OBJECT

public:
    using Maker = std::function<Network(Warnings&, const Task&)>;

    GraphSources();

    /// Opens a dialog that holds the clipboard's text.
    void askForText();

Q_SIGNALS:
    /// `make` is safe on any thread.
    void wanted(const QString& title, const wayfront::GraphSources::Maker& make);

private:
    Recipe recipe() const;
    void showControls();

    Form* form_;
    QComboBox* kind_;
    QSpinBox* vertices_;
    QSpinBox* rays_;
    QSpinBox* edges_;
    QSpinBox* maxWeight_;
    QSpinBox* seed_;
    QCheckBox* directed_;
};

} // namespace wayfront
