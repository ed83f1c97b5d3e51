#include "pseudocode_view.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"

#include <QStyle>

namespace wayfront {

PseudocodeView::PseudocodeView()
{
    setObjectName("pseudocode");
    setAccessibleName(Tr::tr("Pseudocode"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
}

void PseudocodeView::setLines(const QStringList& lines)
{
    if (std::exchange(lines_, lines) == lines)
        return;
    qDeleteAll(std::exchange(labels_, {}));
    lit_ = -1;
    for (const QString& line : lines) {
        QLabel* label = labels_.emplace_back(plainLabel(line.trimmed(), "code"));
        label->setIndent(14 * static_cast<int>(line.size() - line.trimmed().size()));
        layout()->addWidget(label);
    }
}

void PseudocodeView::light(int line)
{
    for (const int index : {std::exchange(lit_, line), line}) {
        if (QLabel* label = labels_.value(index)) {
            label->setProperty("lit", index == line);
            style()->polish(label);
        }
    }
    setAccessibleDescription(litText());
}

QString PseudocodeView::litText() const
{
    return lines_.value(lit_).trimmed();
}

} // namespace wayfront
