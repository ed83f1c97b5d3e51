#pragma once

#include "invocation.h"

#include <wayfront/routing/plan.h>

namespace wayfront {

/// The options that every routing command takes.
class RoutingArguments {
public:
    void declare(Options& options);
    RoutingOptions resolve(Invocation& invocation) const;

private:
    RoutingOptions options_;
};

} // namespace wayfront
