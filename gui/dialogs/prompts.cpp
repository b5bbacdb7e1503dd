// The small dialogs: a message, a choice, one field.

#include <imgui.h>

#include "gui/ui.hpp"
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

    void draw(Ui& ui) override {
        ImGui::TextWrapped("%s", message_.c_str());
        ImGui::Spacing();
        for (const Choice& choice : choices_) {
            if (&choice != choices_.data()) ImGui::SameLine();
            if (ImGui::Button(choice.label.c_str())) choose(ui, choice);
        }
    }

    bool take_key(Ui& ui, const Key& key) override {
        for (const Choice& choice : choices_) {
            const bool is_meant = key.name == "Enter" ||
                                  (key.name == "Escape" && &choice == &choices_.back()) ||
                                  (!key.control && key.name == lower_case(choice.label.substr(0, 1)));
            if (is_meant && !is_closed) choose(ui, choice);
        }
        return true;
    }

private:
    void choose(Ui& ui, const Choice& choice) {
        is_closed = true;
        if (choice.perform) choice.perform(ui);
    }

    std::string message_;
    std::vector<Choice> choices_;
};

class FieldDialog : public Dialog {
public:
    FieldDialog(std::string heading, std::string message, std::string text,
                std::function<Outcome(Ui&, const std::string&)> accept)
        : Dialog(std::move(heading), prompt_width),
          message_(std::move(message)),
          text_(std::move(text)),
          accept_(std::move(accept)) {
        text_.select_all();
    }

    void draw(Ui& ui) override {
        ImGui::TextWrapped("%s", message_.c_str());
        dialog_field(ui, text_);
        if (refusal_) {
            ImGui::PushStyleColor(ImGuiCol_Text, colour_of(Ink::error, ui.canvas.theme));
            ImGui::TextWrapped("%s", sentence(refusal_->message).c_str());
            ImGui::PopStyleColor();
        }
        if (ImGui::Button("OK")) accept(ui);
        ImGui::SameLine();
        if (ImGui::Button("Cancel")) is_closed = true;
    }

    bool take_key(Ui& ui, const Key& key) override {
        if (key.name == "Enter") accept(ui);
        return Dialog::take_key(ui, key);
    }

    TextBuffer* field() override { return &text_; }

private:
    void accept(Ui& ui) {
        refusal_ = accept_(ui, text_.text());
        is_closed = !refusal_;
    }

    std::string message_;
    TextBuffer text_;
    std::function<Outcome(Ui&, const std::string&)> accept_;
    Outcome refusal_;
};

}  // namespace

std::unique_ptr<Dialog> choice_dialog(std::string title, std::string message, std::vector<Choice> choices) {
    return std::make_unique<ChoiceDialog>(std::move(title), std::move(message), std::move(choices));
}

std::unique_ptr<Dialog> message_dialog(std::string title, std::string message) {
    return choice_dialog(std::move(title), std::move(message), {{"OK"}});
}

std::unique_ptr<Dialog> field_dialog(std::string title, std::string message, std::string text,
                                     std::function<Outcome(Ui&, const std::string&)> accept) {
    return std::make_unique<FieldDialog>(std::move(title), std::move(message), std::move(text),
                                         std::move(accept));
}

}  // namespace rcma::gui
