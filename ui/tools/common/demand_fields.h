#pragma once

#include "ui/studies/traffic_study.h"
#include "ui/tools/common/tool.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// The rows of a form that say which trips to route: at random, between areas drawn on the map, or from a
/// file.
class DemandFields : public QObject {
    Q_OBJECT

public:
    DemandFields(const ToolContext& context, Form& form);

    void reset();
    void setVisible(bool visible);

Q_SIGNALS:
    void changed();

private:
    enum class Source { random, areas, file };

    void chooseSource();
    void drawArea(std::size_t which);
    void openFile();
    void showRows();
    /// The trips are the document's, and so the same in every tool.
    void publish();
    void takeDocuments();

    Document& document_;
    MapView& view_;
    Form& form_;
    QComboBox* sourceBox_;
    QSpinBox* count_;
    QSpinBox* seed_;
    std::array<QPushButton*, 2> areaButtons_{};
    QPushButton* fileButton_;
    QLabel* note_;

    bool visible_ = true;
    Source source_ = Source::random;
    std::array<std::vector<Point>, 2> areas_;
    Demand listed_;
};

} // namespace wayfront
