// The small dialogs: a message, a choice, one field.

#include <imgui.h>

#include "gui/shell/shell.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float prompt_width = 480;

class ChoiceDialog : public Dialog {
public:
    ChoiceDialog(std::string heading, std::string message, std::vector<Choice> choices)
        : Dialog(std::move(heading), prompt_width),
          message_(std::move(message)),
          choices_(std::move(choices)) {}

    void draw(Shell& shell) override {
        dialog_text(shell.canvas(), message_);
        ImGui::Spacing();
        for (const Choice& choice : choices_) {
            if (&choice != choices_.data()) ImGui::SameLine();
            if (dialog_button(shell.canvas(), choice.label)) choose(choice);
        }
    }

    bool take_key(Shell& /*shell*/, const Key& key) override {
        for (const Choice& choice : choices_) {
            const bool is_meant = key.name == "Enter" ||
                                  (key.name == "Escape" && &choice == &choices_.back()) ||
                                  (!key.control && key.name == lower_case(choice.label.substr(0, 1)));
            if (is_meant && !is_closed()) choose(choice);
        }
        return true;
    }

private:
    void choose(const Choice& choice) {
        close();
        if (choice.perform) choice.perform();
    }

    std::string message_;
    std::vector<Choice> choices_;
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
        if (!refusal_.empty()) {
            ImGui::PushStyleColor(ImGuiCol_Text, colour_of(Ink::error, shell.canvas().theme));
            dialog_text(shell.canvas(), sentence(refusal_));
            ImGui::PopStyleColor();
        }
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

std::unique_ptr<Dialog> choice_dialog(std::string title, std::string message, std::vector<Choice> choices) {
    return std::make_unique<ChoiceDialog>(std::move(title), std::move(message), std::move(choices));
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
