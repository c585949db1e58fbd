#include "dashboard/picture_view.hpp"

#include <algorithm>

#include <GLFW/glfw3.h>

#include "dashboard/probe.hpp"
#include "dashboard/widgets.hpp"

namespace pincer::host {

PictureSize PictureSize::of(ImVec2 room) {
  // However small the window, a figure has the room that it is known to fit in.
  const double scale = std::min(look().pixels_per_point(), std::max(0.5, room.x / narrowest_figure));
  // Under Wayland, one of ImGui's units can be several pixels.
  const float density = std::max(1.0F, ImGui::GetIO().DisplayFramebufferScale.x);
  return {static_cast<int>(std::max(100.0F, std::floor(room.x)) * density),
          static_cast<int>(std::max(40.0F, std::floor(room.y)) * density), scale * density, look().dark};
}

PictureView::~PictureView() { glDeleteTextures(1, &texture_); }

void PictureView::upload(const Picture& picture) {
  if (texture_ == 0) glGenTextures(1, &texture_);
  glBindTexture(GL_TEXTURE_2D, texture_);
  if (picture.width != width_ || picture.height != height_) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    // GL_RGBA would save converting each upload, but Mesa 22's software driver then leaves the picture blank.
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, picture.width, picture.height, 0, GL_BGRA, GL_UNSIGNED_BYTE,
                 nullptr);
  }
  width_ = picture.width;
  height_ = picture.height;
  density_ = std::max(1.0F, ImGui::GetIO().DisplayFramebufferScale.x);
  scale_ = picture.scale / density_;
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width_, height_, GL_BGRA, GL_UNSIGNED_BYTE, picture.pixels.data());
}

void PictureView::show(const char* id) {
  corner_ = ImFloor(ImGui::GetCursorScreenPos());
  const ImVec2 size = ImVec2(static_cast<float>(width_), static_cast<float>(height_)) / density_;
  probe::fact("picture density", static_cast<double>(density_));
  ImGui::GetWindowDrawList()->AddImage(texture_id(texture_), corner_, corner_ + size);
  button_beneath_others(id, size);
}

Vec2 PictureView::to_figure(ImVec2 at) const { return Vec2{at.x - corner_.x, at.y - corner_.y} / scale_; }

ImVec2 PictureView::to_screen(Vec2 at) const {
  return corner_ + ImVec2(static_cast<float>(at.x * scale_), static_cast<float>(at.y * scale_));
}

bool save_button(const std::string& id, bool at_the_top) {
  const ImVec2 next = ImGui::GetCursorScreenPos();
  ImGui::SetCursorScreenPos(
      {ImGui::GetItemRectMax().x - button_width("Save…") - em(0.8F),
       at_the_top ? ImGui::GetItemRectMin().y + em(0.4F) : ImGui::GetItemRectMax().y - em(1.4F)});
  ImGui::PushID(id.c_str());
  const bool pressed = ImGui::SmallButton("Save…");
  ImGui::PopID();
  probe::item("save " + id);
  explain("Save this figure as SVG, PDF or PNG");
  ImGui::SetCursorScreenPos(next);
  ImGui::Dummy({0, 0});
  return pressed;
}

}  // namespace pincer::host
