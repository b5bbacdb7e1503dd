// The groups into which the window sorts a file's topics.
#pragma once

#include <span>

#include "lab/steps/topic.hpp"

namespace rcma::gui {

struct LabViewInfo {
    lab::Topic::View view;
    std::string_view name;
    std::string_view title;
    const char* key;  // A view that is the only one of its files has neither a key nor a tab.
};

std::span<const LabViewInfo> lab_views();

}  // namespace rcma::gui
