// Tells the platform that the registration is over, so that it closes this frame or window.
// The message holds nothing, and hosted platforms show it under names that exgen cannot know.
(window.opener || window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
