#pragma once

#include "ui/text/format.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace wayfront {

/// A label that wraps, and never takes its text for markup. Roles are styled in window.qss.
QLabel* plainLabel(const QString& text, const char* role = "");

/// Makes text safe for a tooltip, which Qt would otherwise render as HTML if it looked like it.
QString plainTooltip(const QString& text);

/// Keeps a dialog's form at its `usual` width while rows come and go, or wider if its texts need that.
void fixWidth(QWidget& fields, int usual);

/// How a control is known: to tests by `id`, and to people and screen readers by the rest.
struct Field {
    const char* id;
    QString label;
    QString tip;
};

/// The column of labelled controls that every panel is made of. It is no QFormLayout, since that loses rows
/// when others are hidden (Qt 6.4).
class Form : public QGridLayout {
public:
    explicit Form(QWidget* parent);

    /// Keeps the rows at the top, unless one of them can use the height.
    void setGeometry(const QRect& room) override;

    void addRow(QWidget* widget) { addWidget(widget, rowCount(), 0, 1, 2); }
    void addRow(QLayout* layout) { addLayout(layout, rowCount(), 0, 1, 2); }
    void addRow(const QString& label, QWidget* control);
    /// With its label.
    void setRowVisible(QWidget* widget, bool visible);

    /// Returns the hint.
    QLabel* addHeading(const QString& heading, const QString& hint);
    QLabel* addSection(const QString& title);
    QLabel* addNote(const char* id, const char* role);
    QPushButton* addButton(const Field& field, const char* role = "");
    QCheckBox* addCheckBox(const Field& field);
    QSpinBox* addSpinBox(const Field& field, int least, int most, int value);

    /// Each choice's value is an enumerator, for `chosen` to give back.
    template <class Value>
    QComboBox* addChoice(const Field& field, const std::vector<std::pair<QString, Value>>& choices)
    {
        auto* box = addComboBox(field);
        for (const auto& [text, value] : choices)
            box->addItem(text, static_cast<int>(value));
        return box;
    }
    /// It is as wide as its longest entry.
    QComboBox* addComboBox(const Field& field);
    /// For names that the user or a file chose, which must not widen the panel.
    QComboBox* addNameBox(const Field& field);

    template <class Control>
    Control* addField(const Field& field, Control* control)
    {
        describe(control, field);
        addRow(field.label, control);
        return control;
    }

    static void describe(QWidget* control, const Field& field);
};

template <class Value>
Value chosen(const QComboBox* box)
{
    return static_cast<Value>(box->currentData().toInt());
}

/// Gives the labels of all the forms that show within a panel one width.
void alignForms(QWidget& panel);

/// For a row of several.
QPushButton* newButton(const Field& field, const char* role = "");

/// One row of controls.
QWidget* sideBySide(std::initializer_list<QWidget*> controls);

/// Shows a note only while it has something to say.
void setNote(QLabel* note, const QString& text);

/// Puts words around the number of a spin box. `pattern` has %1 where the number goes, so that a translation
/// can put it on either side; an empty one leaves the number bare.
template <class Box>
void setAffixes(Box& box, const QString& pattern)
{
    box.setPrefix(pattern.section("%1", 0, 0));
    box.setSuffix(pattern.section("%1", 1));
}

/// For a number that is not negative, shown with no more decimals than it has.
QDoubleSpinBox* amountBox();

/// Names down the side, and one or more columns of values.
class FactsView : public QWidget {
public:
    struct Column {
        QString heading;
        Facts facts;
    };

    FactsView();
    void setFacts(const Facts& facts) { setColumns({{{}, facts}}); }
    /// Headings show only if there are several.
    void setColumns(const std::vector<Column>& columns);
    /// Empty if there is no such fact.
    QString valueOf(const QString& name, int column = 0) const;

private:
    void setCell(int row, int column, const QString& text, const char* role);
    QLabel* cellAt(int row, int column) const;

    QGridLayout* grid_;
};

} // namespace wayfront
