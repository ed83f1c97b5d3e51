#version 330 core

in vec2 local;
flat in vec2 capsule;
flat in vec4 paint;

out vec4 fragment;

void main()
{
    float fromAxis = length(vec2(local.x - clamp(local.x, 0.0, capsule.x), local.y));
    fragment = vec4(paint.rgb, 1.0) * paint.a * clamp(capsule.y + 0.5 - fromAxis, 0.0, 1.0);
}
