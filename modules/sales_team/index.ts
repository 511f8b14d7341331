import { defineModule } from 'inlay';
import { tag, team, user } from './team.js';

export default defineModule({ models: [team, tag, user] });
