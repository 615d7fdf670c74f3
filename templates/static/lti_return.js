// Takes the instructor back to the platform, which the form's button does without this.
document.getElementById("return").submit();
