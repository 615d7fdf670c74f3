<question type="category"><category><text>{{ cdata("$course$/top/exgen/" ~ name) }}</text></category></question>

