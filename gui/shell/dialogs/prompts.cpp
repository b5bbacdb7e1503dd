// The small dialogs: a message, a choice, a list, one field.

#include <imgui.h>

#include "gui/shell/shell.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float prompt_width = 480;
constexpr float preview_width = 600;
constexpr float preview_pitch = 18;

void warning_text(const Canvas& canvas, const std::string& text) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour_of(Ink::error, canvas.theme));
    dialog_text(canvas, text);
    ImGui::PopStyleColor();
}

class ChoiceDialog : public Dialog {
public:
    ChoiceDialog(std::string heading, std::string message, std::vector<Choice> choices, Details details)
        : Dialog(std::move(heading), details.preview.empty() ? prompt_width : preview_width),
          message_(std::move(message)),
          choices_(std::move(choices)),
          warning_(std::move(details.warning)),
          preview_("", std::move(details.preview)) {
        RCMA_ASSERT(!choices_.back().is_risky, "Escape takes the last choice, so that one is harmless");
        while (choices_[marked_].is_risky) ++marked_;
    }

    void draw(Shell& shell) override {
        dialog_text(shell.canvas(), message_);
        if (!warning_.empty()) warning_text(shell.canvas(), warning_);
        if (!preview_.text().empty()) draw_preview(shell.canvas());
        ImGui::Spacing();
        for (std::size_t number = 0; number < choices_.size(); ++number) {
            const Choice& choice = choices_[number];
            if (number > 0) beside_if_room(choice.label);
            if (dialog_button(shell.canvas(), choice.label, number == marked_)) choose(choice);
        }
    }

    bool take_key(Shell& /*shell*/, const Key& key) override {
        const auto lettered = std::find_if(choices_.begin(), choices_.end(), [&](const Choice& each) {
            return !each.is_risky && !key.control && key.name == lower_case(each.label.substr(0, 1));
        });
        if (key.name == "ArrowLeft" || (key.name == "Tab" && key.shift)) {
            marked_ = (marked_ + choices_.size() - 1) % choices_.size();
        } else if (key.name == "ArrowRight" || key.name == "Tab") {
            marked_ = (marked_ + 1) % choices_.size();
        } else if (key.name == "Enter" || key.name == "Escape") {
            choose(key.name == "Enter" ? choices_[marked_] : choices_.back());
        } else if (lettered != choices_.end()) {
            choose(*lettered);
        }
        return true;
    }

private:
    void draw_preview(const Canvas& canvas) const {
        const float scale = canvas.scale;
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        const int count = preview_.line_count() - 1;  // Each line has its line end.
        const Rect area{corner.x / scale, corner.y / scale, ImGui::GetContentRegionAvail().x / scale,
                        static_cast<float>(count) * preview_pitch + 10};
        ImGui::Dummy({1, area.height * scale});
        canvas.fill(area, Ink::shade, 5);
        for (int line = 1; line <= count; ++line) {
            const float y = area.y + 5 + (static_cast<float>(line) - 0.5F) * preview_pitch;
            canvas.text({area.x + 4, y},
                        canvas.fit(preview_.line_text(line), area.width - 12, Font::mono_small), Ink::text,
                        Font::mono_small);
        }
    }

    void choose(const Choice& choice) {
        if (is_closed()) return;
        close();
        if (choice.perform) choice.perform();
    }

    std::string message_;
    std::vector<Choice> choices_;
    std::string warning_;
    SourceFile preview_;
    std::size_t marked_ = 0;
};

class ListDialog : public Dialog {
public:
    ListDialog(std::string heading, std::string message, std::vector<Choice> choices)
        : Dialog(std::move(heading), prompt_width),
          message_(std::move(message)),
          choices_(std::move(choices)) {
        RCMA_ASSERT(!choices_.empty(), "a list has something to choose");
    }

    void draw(Shell& shell) override {
        dialog_text(shell.canvas(), message_);
        for (std::size_t row = 0; row < choices_.size(); ++row) {
            if (list_item(shell.canvas(), row, choices_[row].label, row == marked_)) choose(row);
        }
        if (dialog_button(shell.canvas(), "Cancel")) close();
    }

    bool take_key(Shell& shell, const Key& key) override {
        if (key.name == "ArrowDown") marked_ = (marked_ + 1) % choices_.size();
        if (key.name == "ArrowUp") marked_ = (marked_ + choices_.size() - 1) % choices_.size();
        if (key.name == "Enter") choose(marked_);
        return Dialog::take_key(shell, key);
    }

private:
    void choose(std::size_t row) {
        close();
        choices_[row].perform();
    }

    std::string message_;
    std::vector<Choice> choices_;
    std::size_t marked_ = 0;
};

class FieldDialog : public Dialog {
public:
    FieldDialog(std::string heading, std::string message, std::string text, AcceptText accept)
        : Dialog(std::move(heading), prompt_width),
          message_(std::move(message)),
          text_(std::move(text)),
          accept_(std::move(accept)) {
        text_.select_all();
    }

    void draw(Shell& shell) override {
        dialog_text(shell.canvas(), message_);
        dialog_field(shell.canvas(), text_);
        if (!refusal_.empty()) warning_text(shell.canvas(), sentence(refusal_));
        if (dialog_button(shell.canvas(), "OK")) accept();
        ImGui::SameLine();
        if (dialog_button(shell.canvas(), "Cancel")) close();
    }

    bool take_key(Shell& shell, const Key& key) override {
        if (key.name == "Enter") accept();
        return Dialog::take_key(shell, key);
    }

    TextBuffer* field() override { return &text_; }

private:
    void accept() {
        const Result<Success> accepted = accept_(text_.text());
        refusal_ = accepted.error();
        if (accepted) close();
    }

    std::string message_;
    TextBuffer text_;
    AcceptText accept_;
    std::string refusal_;  // This says why the text was not accepted.
};

}  // namespace

std::unique_ptr<Dialog> choice_dialog(std::string title, std::string message, std::vector<Choice> choices,
                                      Details details) {
    return std::make_unique<ChoiceDialog>(std::move(title), std::move(message), std::move(choices),
                                          std::move(details));
}

std::unique_ptr<Dialog> list_dialog(std::string title, std::string message, std::vector<Choice> choices) {
    return std::make_unique<ListDialog>(std::move(title), std::move(message), std::move(choices));
}

std::unique_ptr<Dialog> message_dialog(std::string title, std::string message) {
    return choice_dialog(std::move(title), std::move(message), {{"OK"}});
}

std::unique_ptr<Dialog> field_dialog(std::string title, std::string message, std::string text,
                                     AcceptText accept) {
    return std::make_unique<FieldDialog>(std::move(title), std::move(message), std::move(text),
                                         std::move(accept));
}

}  // namespace rcma::gui
