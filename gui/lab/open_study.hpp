// The file that is open, as the lab has read it, and what the user has chosen to see of it.
//
// A change only notes what has to be made anew. update() does that as the frames have time for it, and until
// then the old scene stays. So does the last study that had no errors, while the text has some.
#pragma once

#include <map>

#include "editor/text_file.hpp"
#include "gui/lab/frame_budget.hpp"
#include "gui/lab/scene.hpp"
#include "gui/lab/views.hpp"
#include "lab/practice.hpp"
#include "lab/topic_choice.hpp"

namespace rcma::gui {

class OpenStudy {
public:
    OpenStudy(const TextFile& file, FrameBudget& budget);

    void ask_to_read() { is_reading_due_ = true; }
    void update();
    // Does all that is due at once, for a command that needs the result.
    void catch_up();

    // The text has been edited since it was read.
    bool is_stale() const { return read_version_ != file_.buffer().version(); }
    const lab::Study& latest() const { return *latest_; }
    bool has_errors() const { return latest_->has_errors(); }
    // A warning could give a result away, so practice hides them.
    std::span<const Diagnostic> diagnostics() const;
    // Gives the last study without errors, or null if there has been none. Then there is no topic either.
    const lab::Study* study() const { return good_.get(); }
    const lab::Topic* topic() const;
    bool has_view(lab::Topic::View view) const;

    const lab::TopicChoice& choice() const { return choice_; }
    // A topic may have only one of the two, whatever has been chosen.
    bool shows_run() const;
    // The topic has a construction or a run, or in practice a question about it.
    bool offers(const lab::Topic& topic, bool is_run) const;
    // Practice spares the room for a word, unless there is one to ask about.
    bool takes_words() const;
    // Until the user chooses a word, it is the first that the file tries.
    std::optional<std::string> word() const;

    // Each of these opens what is then chosen at its end.
    void choose(lab::TopicChoice choice);
    void choose_topic(const std::string& name);
    // Goes back to the topic that the view had last.
    void choose_view(lab::Topic::View view);
    void choose_options(const lab::Options& options);
    void choose_construction();
    // These two go to a topic that runs words, if the present one does not.
    void choose_run();
    void choose_word(std::string word);

    void choose_practice(bool is_practice);

    bool is_practising() const { return choice_.is_practice; }
    // Gives null unless the scene shows one.
    const lab::Practice* practice() const { return practice_.get(); }
    // The scene follows the change.
    void change_practice(const std::function<void(lab::Practice&)>& change);
    // Gives the choice with the topic and the side of it that are shown.
    lab::TopicChoice shown_choice() const;

    Scene& scene() { return scene_; }
    const Scene& scene() const { return scene_; }

    // These are worked out when a panel asks for them, so they give nothing if the frame has no time left.
    const lab::Verdict* verdict_of(const lab::Topic& topic);
    // This says whether the word is one of the file's, even if the parser that is shown fails on it.
    enum class Outcome { accepted, rejected, refused, hidden };
    std::optional<Outcome> outcome_of(const lab::TriedWord& word);

private:
    void read();
    void build();
    std::optional<lab::Built> build_practice();
    const lab::Topic* first_topic_in(lab::Topic::View view) const;

    const TextFile& file_;
    FrameBudget& budget_;
    std::uint64_t read_version_ = 0;
    std::shared_ptr<const lab::Study> latest_;
    std::shared_ptr<const lab::Study> good_;
    lab::TopicChoice choice_;
    std::map<lab::Topic::View, std::string> last_topics_;
    bool is_reading_due_ = false;
    bool is_building_due_ = false;

    Scene scene_;
    std::shared_ptr<lab::Practice> practice_;
    // The entries outlast a look at the solution or at another topic. They go by the choice and its word.
    std::map<std::string, std::shared_ptr<lab::Practice>> practices_;
    std::map<std::string, lab::Verdict> verdicts_;  // They go by the names of their topics.
    std::map<std::string, Outcome> outcomes_;
};

}  // namespace rcma::gui
