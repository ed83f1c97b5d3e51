#include "worksheet_dialog.h"

#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>

namespace wayfront {

WorksheetDialog::WorksheetDialog(const StepAlgorithm& algorithm, QWidget* parent,
                                 const std::function<void(const QString&, const WorksheetSettings&)>& done)
    : QDialog(parent)
{
    setWindowTitle(Tr::tr("Worksheets"));
    setAttribute(Qt::WA_DeleteOnClose);
    settings_.algorithm = &algorithm;
    settings_.letter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    fields_.edit(settings_.list());
    SettingFields::Choices<const StepAlgorithm*> algorithms;
    for (const StepAlgorithm& each : stepAlgorithms())
        algorithms.emplace_back(each.name, &each);

    auto* form = new Form(this);
    form->addRow(plainLabel(
        Tr::tr("Each student gets a page with a graph of their own, on which to run the algorithm by hand. "
               "The answer key is saved beside the sheets, as a second PDF."),
        "hint"));
    fields_
        .addChoice(*form, {"sheetAlgorithm", Tr::tr("Algorithm"), Tr::tr("What the students practise")},
                   settings_.algorithm, algorithms)
        ->setMaxVisibleItems(30);
    fields_.addSpinBox(*form, {"students", Tr::tr("Students"), Tr::tr("How many sheets")},
                       settings_.students);
    fields_.addSpinBox(*form, {"sheetVertices", Tr::tr("Vertices"), Tr::tr("The size of each graph")},
                       settings_.vertices, Tr::tr("Automatic"));
    fields_.addSpinBox(*form,
                       {"sheetSeed", Tr::tr("Set"), Tr::tr("The same number gives the same graphs again")},
                       settings_.seed);
    fields_.addChoice(*form, {"sheetPaper", Tr::tr("Paper"), Tr::tr("The size of the pages")},
                      settings_.letter, {{"A4", false}, {Tr::tr("Letter"), true}});
    fields_.show();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* save = buttons->addButton(Tr::tr("&Save…"), QDialogButtonBox::AcceptRole);
    Form::describe(save, {"saveWorksheets", Tr::tr("Save"), Tr::tr("Choose a name, and save")});
    save->setProperty("role", "primary");
    form->addRow(buttons);
    resize(420, heightForWidth(420));

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, [this, done] {
        askToSave(this, Tr::tr("Save the worksheets"), Tr::tr("PDF document (*.pdf)"),
                  settings_.algorithm->keyword + "-worksheets.pdf", [this, done](const QString& path) {
                      done(path, settings_);
                      accept();
                  });
    });
}

} // namespace wayfront
