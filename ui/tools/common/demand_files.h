#pragma once

#include "ui/document/document.h"
#include "ui/widgets/form.h"

namespace wayfront {

using DemandFileReader = std::function<Demand(const DemandFile&, const Network&, const ReadContext&)>;

/// Reads a file in the background, and asks for its coordinate system if it names none. `zonesNeeded` is told
/// why, if it is a table of trips whose ends are no junctions.
void readDemandFile(Document& document, QWidget* parent, const DemandFile& file, const DemandFileReader& read,
                    const std::function<void(const Demand&)>& done,
                    const std::function<void(const QString&)>& zonesNeeded = {});

/// `answered` gets the file with the coordinate system that the user names.
void askForCrs(QWidget* parent, const DemandFile& file, QString why,
               const std::function<void(const DemandFile&)>& answered);

/// As `readDemandFile`, for any other layer or table of places.
template <class Result>
void readPlacedFile(Document& document, QWidget* parent, const DemandFile& file,
                    Result (*read)(DemandFile, const Network&, const ReadContext&),
                    const std::function<void(const Result&)>& done)
{
    const auto attempt = [file, read](const QString&, const Network& network,
                                      const ReadContext& context) -> std::pair<Result, QString> {
        try {
            return {read(file, network, context), {}};
        } catch (const CrsNeeded& error) {
            return {{}, error.text(Audience::dialog)};
        }
    };
    document.readBeside(file.path, attempt,
                        [&document, parent, file, read, done](const std::pair<Result, QString>& outcome) {
                            if (outcome.second.isEmpty())
                                done(outcome.first);
                            else
                                askForCrs(parent, file, outcome.second,
                                          [&document, parent, read, done](const DemandFile& placed) {
                                              readPlacedFile(document, parent, placed, read, done);
                                          });
                        });
}

/// The rows of a form that show what a reader guessed about a file, and let the user choose otherwise. A row
/// shows only while there is something to choose.
class ChoiceRows : public QObject {
    Q_OBJECT

public:
    explicit ChoiceRows(Form& form) : QObject(&form), form_(form) {}

    /// `automatic` names the reader's own rule, for a choice that may have no value.
    void add(Choice choice, const Field& field, const QString& automatic = {});
    /// Null hides them all.
    void show(const DemandFile* file);

Q_SIGNALS:
    /// The file is to be read again so.
    void chosen(const wayfront::DemandFile& file);

private:
    struct Row {
        Choice choice;
        QComboBox* box;
        QString automatic;
    };

    Form& form_;
    std::vector<Row> rows_;
    DemandFile file_;
};

} // namespace wayfront
