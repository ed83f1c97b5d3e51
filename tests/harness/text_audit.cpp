#include "text_audit.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QSpinBox>
#include <QStyleOption>
#include <QTabBar>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace wayfront::test {
namespace {

QStringList textsOfModel(const QAbstractItemModel& model, int columns)
{
    QStringList texts;
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < std::min(model.rowCount(), 30); ++row)
            texts << model.index(row, column).data().toString();
    }
    return texts;
}

/// Qt translates the standard buttons itself.
bool isQtsOwn(const QWidget& widget)
{
    const auto* box = qobject_cast<const QDialogButtonBox*>(widget.parent());
    auto* button = qobject_cast<QAbstractButton*>(const_cast<QWidget*>(&widget));
    return box && button && box->standardButton(button) != QDialogButtonBox::NoButton;
}

/// The pixels that a widget's text lacks, or nothing above 0 if it fits.
int shortfallOf(const QWidget& widget)
{
    const QFontMetrics metrics = widget.fontMetrics();
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->text().isEmpty())
            return 0;
        if (!label->wordWrap())
            return label->sizeHint().width() - label->width();
        const QRect room = label->contentsRect();
        const QRect needed = metrics.boundingRect(room, Qt::TextWordWrap, label->text());
        return std::max(needed.width() - room.width(), needed.height() - room.height());
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        // A toolbar shows this button when it has hidden some of its own.
        if (button->objectName() == "qt_toolbar_ext_button")
            return 1;
        return button->text().isEmpty() ? 0 : button->sizeHint().width() - button->width();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        QStyleOptionComboBox option;
        option.initFrom(box);
        const QRect room =
            box->style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, box);
        int widest = 0;
        for (int row = 0; row < box->count(); ++row)
            widest = std::max(widest, metrics.horizontalAdvance(box->itemText(row)));
        return widest - room.width();
    }
    if (const auto* line = qobject_cast<const QLineEdit*>(&widget)) {
        // What the user types may scroll, but the words of a spin box are ours.
        const bool ours = qobject_cast<const QAbstractSpinBox*>(line->parent()) != nullptr;
        const int icons = 30 * static_cast<int>(line->actions().size());
        return metrics.horizontalAdvance(ours ? line->text() : line->placeholderText()) + 4 + icons -
               line->width();
    }
    if (const auto* header = qobject_cast<const QHeaderView*>(&widget)) {
        int worst = 0;
        for (int section = 0; section < header->count() && header->orientation() == Qt::Horizontal; ++section)
            worst = std::max(worst, header->sectionSizeHint(section) - header->sectionSize(section));
        return worst;
    }
    if (qobject_cast<const QSlider*>(&widget))
        return 80 - widget.width();
    if (const auto* scroller = qobject_cast<const QScrollArea*>(&widget))
        return scroller->horizontalScrollBar()->maximum();
    return qobject_cast<const QTabBar*>(&widget) ? widget.sizeHint().width() - widget.width() : 0;
}

} // namespace

QStringList textsOf(const QWidget& top)
{
    QStringList texts{top.windowTitle()};
    for (const QAction* action : top.findChildren<QAction*>())
        texts << action->text() << action->toolTip();
    for (const QWidget* widget : top.findChildren<QWidget*>()) {
        if (!widget->isVisible() || isQtsOwn(*widget))
            continue;
        texts << QTextDocumentFragment::fromHtml(widget->toolTip()).toPlainText() << widget->accessibleName()
              << widget->accessibleDescription();
        for (const char* property : {"text", "placeholderText", "specialValueText"})
            texts << widget->property(property).toString();
        if (const auto* box = qobject_cast<const QComboBox*>(widget))
            texts << textsOfModel(*box->model(), 1);
        if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
            for (int section = 0; section < header->count(); ++section)
                texts << header->model()->headerData(section, header->orientation()).toString();
            texts << textsOfModel(*header->model(), header->count());
        } else if (const auto* list = qobject_cast<const QAbstractItemView*>(widget)) {
            texts << textsOfModel(*list->model(), 1);
        }
        const auto* tabs = qobject_cast<const QTabBar*>(widget);
        for (int tab = 0; tabs && tab < tabs->count(); ++tab)
            texts << tabs->tabText(tab);
    }
    return texts;
}

QStringList textsOf(const Figure& figure)
{
    QStringList texts;
    for (const Scene& scene : figure) {
        texts << scene.title << scene.subtitle << (scene.ramp ? scene.ramp->title : QString());
        for (const LegendEntry& entry : scene.legend)
            texts << entry.text;
    }
    return texts;
}

QStringList clippedIn(const QWidget& top)
{
    QStringList lines;
    for (const QWidget* widget : top.findChildren<QWidget*>()) {
        if (const int pixels = widget->isVisible() ? shortfallOf(*widget) : 0; pixels > 0)
            lines << QStringLiteral("%1 %2/%3 \"%4\" lacks %5 pixels")
                         .arg(widget->metaObject()->className(), widget->parent()->objectName(),
                              widget->objectName(), widget->property("text").toString().left(40))
                         .arg(pixels);
    }
    return lines;
}

} // namespace wayfront::test
