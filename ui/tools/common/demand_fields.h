#pragma once

#include "ui/tools/common/demand_files.h"
#include "ui/tools/common/tool.h"

namespace wayfront {

/// The rows of a form that say which trips to route. The trips are the document's, and so the same in every
/// tool.
class DemandFields : public QObject {
    Q_OBJECT

public:
    /// Only the Demand tool offers every choice about a file.
    enum class Detail { brief, full };

    DemandFields(const ToolContext& context, Form& form, Detail detail = Detail::brief);

    void reset();
    void setVisible(bool visible);

Q_SIGNALS:
    void changed();

private:
    /// A table is `listed` here, whether or not it has zones.
    using Source = DemandSource;

    void addFileRows(Detail detail);
    void chooseSource();
    void drawArea(std::size_t which);
    void openFile(Source source);
    void openZones(const DemandFile& table, const QString& title);
    void readTable(const DemandFile& table, const DemandFile& zones);
    void readPlaces(const DemandFile& file);
    void take(Source source, const Demand& read);
    void showRows();
    QString noteText() const;
    void publish();
    void takeDocuments();

    Document& document_;
    MapView& view_;
    Form& form_;
    QComboBox* sourceBox_;
    QSpinBox* count_;
    QSpinBox* seed_;
    std::array<QPushButton*, 2> areaButtons_{};
    ChoiceRows* choices_;
    ChoiceRows* zoneChoices_;
    QPushButton* fileButton_ = nullptr;
    QPushButton* zonesButton_ = nullptr;
    QLabel* note_;
    Detail detail_;

    bool visible_ = true;
    Source source_ = Source::random;
    std::array<std::vector<Point>, 2> areas_;
    /// The last of each kind that was read, so that going back to it needs no file.
    std::map<Source, Demand> read_;
};

} // namespace wayfront
