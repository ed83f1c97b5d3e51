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

QString tableFileFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt *.gz);;All files (*)");
}

} // namespace wayfront
