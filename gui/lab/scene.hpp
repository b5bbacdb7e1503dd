// A construction at one of its steps, with all that the panels show of that step.
#pragma once

#include "lab/steps/construction.hpp"

namespace rcma::gui {

class Scene {
public:
    // The step stays as it is, and so does being at the end.
    void show(std::optional<lab::Built> built);

    // At most one of these two is not null.
    const lab::Construction* construction() const { return built_ && *built_ ? (**built_).get() : nullptr; }
    const lab::Refusal* refusal() const { return built_ && !*built_ ? &built_->problem() : nullptr; }
    const std::optional<lab::Product>& product() const { return product_; }

    std::size_t last_step() const { return construction() != nullptr ? construction()->last_step() : 0; }
    std::size_t step() const { return std::min(wanted_step_, last_step()); }
    bool is_at_end() const { return step() == last_step(); }
    // The user has not stepped since the construction was made.
    bool is_as_opened() const { return is_as_opened_; }
    void go_to(std::size_t step);
    // This holds for the next construction too.
    void go_to_end() { go_to(no_step); }
    // A figure may show more of the subject. Choosing it again takes that back.
    void choose(lab::Subject subject);
    lab::Subject chosen() const { return chosen_; }

    // Works out the rest, if the scene has changed.
    bool is_stale() const { return is_stale_; }
    void refresh();
    const std::vector<lab::Figure>& figures() const { return figures_; }
    const std::vector<lab::Strip>& strips() const { return strips_; }
    const lab::Remark& remark() const { return remark_; }
    // These are all parts of the figures and strips that can be seen.
    const std::vector<const lab::Phrase*>& phrases() const { return phrases_; }

    // The first grows with each refresh, and the second only with one that brings another construction.
    int version() const { return version_; }
    int construction_version() const { return construction_version_; }

private:
    static constexpr std::size_t no_step = SIZE_MAX;

    std::optional<lab::Built> built_;
    std::optional<lab::Product> product_;
    std::size_t wanted_step_ = no_step;
    lab::Subject chosen_;
    bool is_as_opened_ = true;

    bool is_stale_ = false;
    std::vector<lab::Figure> figures_;
    std::vector<lab::Strip> strips_;
    lab::Remark remark_;
    std::vector<const lab::Phrase*> phrases_;
    int version_ = 0;
    int construction_version_ = 0;
};

}  // namespace rcma::gui
