#include "slides_dialog.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/form.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPlainTextEdit>

namespace wayfront {
namespace {

QDialogButtonBox* okAndCancel(QDialog& dialog, const char* okId)
{
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName(okId);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

} // namespace

QDialog* askForCaption(QWidget* parent, const QString& caption,
                       const std::function<void(const QString&)>& done)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Slide"));
    auto* text = new QPlainTextEdit(caption);
    Form::describe(text, {"captionText", Tr::tr("Caption"), Tr::tr("It may have several lines")});
    text->setTabChangesFocus(true);
    text->moveCursor(QTextCursor::End);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(plainLabel(
        Tr::tr("The caption is shown above the map. Enter begins a new line, and Ctrl+Enter finishes."),
        "hint"));
    column->addWidget(text);
    column->addWidget(okAndCancel(*dialog, "useCaption"));
    onCtrlEnter(*dialog, [dialog] { dialog->accept(); });
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [text, done] { done(text->toPlainText().trimmed()); });
    dialog->resize(680, 220);
    dialog->open();
    text->setFocus();
    return dialog;
}

SlidesDialog::SlidesDialog(const std::vector<Slide>& slides, std::size_t current, QWidget* parent,
                           const std::function<void(std::vector<Slide>, std::size_t)>& done)
    : QDialog(parent), list_(new QListWidget)
{
    setWindowTitle(Tr::tr("Slides"));
    Form::describe(list_, {"slides", Tr::tr("Slides"), Tr::tr("Drag a slide to move it")});
    list_->setDragDropMode(QAbstractItemView::InternalMove);
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (int index = 0; const Slide& slide : slides) {
        auto* item = new QListWidgetItem(
            slide.caption.isEmpty() ? Tr::tr("A slide with no caption") : slide.caption.simplified(), list_);
        item->setData(Qt::UserRole, index++);
    }
    list_->setCurrentRow(static_cast<int>(current));
    QPushButton* up = newButton({"slideUp", Tr::tr("Move &up"), Tr::tr("Show it earlier")});
    QPushButton* down = newButton({"slideDown", Tr::tr("Move &down"), Tr::tr("Show it later")});
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {up, down}) {
        button->setAutoDefault(false);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, by = button == up ? -1 : 1] { moveBy(by); });
    }
    row->addWidget(okAndCancel(*this, "useOrder"), 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel(Tr::tr("Drag the slides into order. The one that is selected is then shown."), "hint"));
    column->addWidget(list_);
    column->addLayout(row);
    resize(680, 460);

    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this, slides, done] {
        std::vector<Slide> ordered;
        ordered.reserve(slides.size());
        for (int place = 0; place < list_->count(); ++place)
            ordered.push_back(slides[list_->item(place)->data(Qt::UserRole).toUInt()]);
        done(std::move(ordered), static_cast<std::size_t>(std::max(0, list_->currentRow())));
    });
}

void SlidesDialog::moveBy(int rows)
{
    const int to = list_->currentRow() + rows;
    if (list_->currentRow() < 0 || to < 0 || to >= list_->count())
        return;
    list_->insertItem(to, list_->takeItem(to - rows));
    list_->setCurrentRow(to);
}

} // namespace wayfront
