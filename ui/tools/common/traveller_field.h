#pragma once

#include "ui/document/document.h"
#include "ui/widgets/form.h"

namespace wayfront {

/// Adds the row that chooses who travels, for every tool at once. It shows only on a map that has profiles.
void addTravellerField(Document& document, Form& form);

} // namespace wayfront
