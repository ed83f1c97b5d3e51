#include "vertex_field.h"

#include "maps/geo/vertex_finder.h"
#include "ui/text/format.h"

namespace wayfront {

VertexField::VertexField(const Document& document, SettingFields& fields, VertexId& vertex)
    : document_(document), vertex_(vertex)
{
    fields.onShow(vertex, [this] { setVertex(vertex_); });
    connect(this, &QLineEdit::editingFinished, this, &VertexField::readText);
}

void VertexField::setVertex(VertexId vertex)
{
    vertex_ = vertex;
    setText(toQString(document_.network().labels[vertex]));
    Q_EMIT problem({});
}

void VertexField::readText()
{
    if (!isModified() || document_.empty())
        return;
    try {
        Warnings warnings;
        setVertex(VertexFinder(document_.network()).find(text().toStdString(), warnings));
        Q_EMIT problem(warnings.messages(Audience::window).join('\n'));
        Q_EMIT entered();
    } catch (const Failure& failure) {
        Q_EMIT problem(asSentence(failure.text(Audience::window)));
    }
}

} // namespace wayfront
