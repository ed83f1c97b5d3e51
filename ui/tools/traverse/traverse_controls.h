#pragma once

#include "ui/studies/traversal_study.h"
#include "ui/tools/common/place_field.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// The Traverse tool's panel.
class TraverseControls : public QObject {
    Q_OBJECT

public:
    TraverseControls(QWidget* panel, const Document& document, SettingFields& fields,
                     TraversalSettings& settings);

    /// Shows the rows that go with the settings.
    void update();
    bool swapping() const { return swap_->isChecked(); }

    void setStart(VertexId vertex);
    /// Takes one of the two. Returns whether it now waits for the other.
    bool pickForSwap(VertexId vertex);
    void stopSwapping();
    void setVerdict(const QString& text) { setNote(verdict_, text); }

Q_SIGNALS:
    void requestChanged();
    void startTyped();
    /// The same traversals are to be shown in another way.
    void showingChanged();
    void experimentWanted();

private:
    template <class Member>
    void addTraversalChoice(const Field& field, Member& traversal);
    void addNumbering();
    void addAlgebra();

    const Document& document_;
    SettingFields& fields_;
    TraversalSettings& settings_;
    Form* form_;
    PlaceField* start_ = nullptr;

    QSpinBox* shuffle_ = nullptr;
    QPushButton* swap_ = nullptr;
    QLabel* swapNote_ = nullptr;

    QCheckBox* ignoreOneWays_ = nullptr;
    QDoubleSpinBox* diagonal_ = nullptr;
    QSpinBox* regularise_ = nullptr;
    QCheckBox* masking_ = nullptr;
    QComboBox* stepBy_ = nullptr;

    QLabel* verdict_ = nullptr;

    VertexId firstOfSwap_ = noVertex;
};

} // namespace wayfront
