import "./engine";
