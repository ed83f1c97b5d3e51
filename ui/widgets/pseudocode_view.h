#pragma once

#include <QWidget>

class QLabel;

namespace wayfront {

/// An algorithm's lines, with the current one lit.
class PseudocodeView : public QWidget {
public:
    PseudocodeView();

    /// Each leading space is one level of indentation.
    void setLines(const QStringList& lines);
    void light(int line);
    QString litText() const;

private:
    QStringList lines_;
    QList<QLabel*> labels_;
    int lit_ = -1;
};

} // namespace wayfront
