#pragma once

#include "ui/studies/traversal_study.h"
#include "ui/tools/common/vertex_field.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// The Traverse tool's panel.
class TraverseControls : public QObject {
    Q_OBJECT

public:
    TraverseControls(QWidget* panel, const Document& document);

    void reset();
    TraversalRequest request() const;
    bool byVertex() const;
    bool predicting() const { return predict_->isChecked(); }
    bool explaining() const { return explain_->isChecked(); }
    bool swapping() const { return swap_->isChecked(); }

    void setStart(VertexId vertex);
    /// Takes one of the two. Returns whether it now waits for the other.
    bool pickForSwap(VertexId vertex);
    void stopSwapping();
    void setVerdict(const QString& text) { setNote(verdict_, text); }

    void saveSwaps(QJsonObject& settings) const;
    void restoreSwaps(const QJsonObject& settings);

Q_SIGNALS:
    void requestChanged();
    void startTyped();
    /// The same traversals are to be shown in another way.
    void showingChanged();
    void experimentWanted();

private:
    QComboBox* addTraversalChoice(const Field& field, Traversal first);
    void addNumbering();
    void addAlgebra();
    void update();

    const Document& document_;
    Form* form_;
    std::array<QComboBox*, 2> traversals_{};
    VertexField* start_ = nullptr;
    QComboBox* numbering_ = nullptr;
    QSpinBox* shuffle_ = nullptr;
    QPushButton* swap_ = nullptr;
    QLabel* swapNote_ = nullptr;
    QCheckBox* allComponents_ = nullptr;
    QCheckBox* ignoreOneWays_ = nullptr;
    QDoubleSpinBox* diagonal_ = nullptr;
    QSpinBox* regularise_ = nullptr;
    QCheckBox* masking_ = nullptr;
    QComboBox* stepBy_ = nullptr;
    QCheckBox* predict_ = nullptr;
    QCheckBox* explain_ = nullptr;
    QLabel* verdict_ = nullptr;
    std::vector<std::pair<VertexId, VertexId>> swaps_;
    VertexId firstOfSwap_ = noVertex;
};

} // namespace wayfront
