#include "dialogs.h"

#include "maps/messages.h"

#include <QFileDialog>

namespace wayfront {

void askToOpen(QWidget* parent, const QString& title, const QString& filter,
               const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(parent->window(), title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void askToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggested,
               const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(parent->window(), title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggested).suffix());
    dialog->selectFile(suggested);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

QString tableFileFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt *.tntp *.gz);;All files (*)");
}

} // namespace wayfront
