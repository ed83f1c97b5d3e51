#pragma once

#include "ui/tools/common/demand_files.h"

namespace wayfront {

/// The user's own layers over the map: adding them, and how each is named, coloured and labelled.
class OverlayFields : public QWidget {
public:
    OverlayFields(Document& document, QAction& add);

private:
    void askForFile();
    void showOverlays();
    void showChosen();
    /// Nothing adds it as a new one.
    void read(const DemandFile& file, std::optional<std::size_t> replaced);
    void change(const QString& what, const std::function<void(OverlaySource&)>& alter,
                bool continues = false);
    std::size_t chosenRow() const { return static_cast<std::size_t>(list_->currentIndex()); }

    Document& document_;
    Form* form_;
    QComboBox* list_;
    QLineEdit* title_;
    QComboBox* colour_;
    QCheckBox* shown_;
    QCheckBox* labelled_;
    ChoiceRows* choices_;
    QLabel* problem_;
    QPushButton* remove_;
};

} // namespace wayfront
